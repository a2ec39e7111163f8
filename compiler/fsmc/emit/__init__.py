"""IR to text and to costs, both from the layers that the templates write."""
