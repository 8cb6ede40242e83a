"""PHM ROI: does health monitoring pay on your equipment?"""
