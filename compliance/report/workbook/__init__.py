"""The report as a workbook, in which a reviewer can follow each line from its specimens."""
