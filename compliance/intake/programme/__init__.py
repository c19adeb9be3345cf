"""What the reader knows of the workbook that pipecert writes for a whole programme."""
