"""The release number, in one place for the package metadata and the exports."""

VERSION = "0.2.0"
