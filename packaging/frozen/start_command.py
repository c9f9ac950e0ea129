"""The frozen `mse`."""

from simcore.projection.worker import serve_if_asked

serve_if_asked()

from guiapp.command import main  # noqa: E402 (a worker has no use for it)

main()
