"""What runs an explorer: its declaration, a reader's session with it, and its front ends."""
