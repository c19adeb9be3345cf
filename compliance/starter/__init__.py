"""Files for a user to fill in: submissions, workbooks and specimen sheets."""
