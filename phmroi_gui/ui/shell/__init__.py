"""The main window: menus, files, help and recovery."""
