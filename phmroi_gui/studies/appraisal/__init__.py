"""Courses of action ranked and judged on their costs, whichever engine gave them."""
