"""One year, live, projected or frozen, as temporary tables that exports and audits read."""
