"""One reader for each kind of workbook. Each gives the values and their formatting."""
