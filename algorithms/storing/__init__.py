"""Files and databases: drafts, reading back, and what each kind of store needs."""
