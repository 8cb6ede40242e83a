"""phmroi compute"""

from ..studies.sockets import compute
from .sockets import socket_command

command = socket_command(compute, "Life-cycle cost, availability and failures avoided.")
