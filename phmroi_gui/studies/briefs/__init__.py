"""Labels of inputs for the brief and the reports."""
