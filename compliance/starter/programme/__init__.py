"""The one workbook in which a laboratory keeps a whole programme."""
