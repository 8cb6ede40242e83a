"""Charts of results. pyqtgraph is imported with the first chart, so that the window starts fast."""
