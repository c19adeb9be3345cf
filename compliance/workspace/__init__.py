"""Work in progress: drafts in memory, and projects as plain folders."""
