"""What a log of work orders says: failures, gaps, downtime and costs, by asset and by part."""
