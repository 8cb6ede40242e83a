"""Reading and writing: projects, trees, tables and reports."""
