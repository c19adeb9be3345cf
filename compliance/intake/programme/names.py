"""The names that the workbook's writer and its reader share. Workbooks stay in use for years."""

SPECIMENS, VISIT, RECORD = "Specimens", "Visit", "pipecert"
AS_OF = "as_of"

INSTRUCTION, HOURS_SO_FAR = "instruction", "hours_so_far"
TARGETS = {"target_stress_psi": "stress_psi", "target_stress_mpa": "stress_mpa"}
# The columns that the workbook calculates for the technician.
CALCULATED = (HOURS_SO_FAR, "set_pressure_psig", "set_pressure_bar")
