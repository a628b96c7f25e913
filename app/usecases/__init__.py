"""All that a user can do. The desktop and the command line call these and nothing below them.

Each public function here has a rule from app.access; a test walks them all.
"""
