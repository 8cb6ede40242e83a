"""The view of a result: verdict, figures, and one chart or table at a time."""
