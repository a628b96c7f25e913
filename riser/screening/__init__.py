"""Keep false readings out of the results. Each is judged by its neighbours, never by how fast it changed."""
