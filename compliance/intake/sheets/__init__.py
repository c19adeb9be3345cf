"""One reader for each kind of workbook. Each gives values and how they are shown."""
