"""Work orders as a maintenance system exports them: one row a job."""
