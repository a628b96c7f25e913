"""Online mode: links, the 1 s sampler, health and the recorder."""
