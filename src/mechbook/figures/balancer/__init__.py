"""Figures for the spring-balancer part."""
