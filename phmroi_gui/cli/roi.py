"""phmroi roi"""

from ..studies.sockets import roi
from .sockets import socket_command

command = socket_command(
    roi, "The return on investment in PHM against a baseline, with its interval."
)
