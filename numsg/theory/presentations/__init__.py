"""The relations among the minimal generators."""
