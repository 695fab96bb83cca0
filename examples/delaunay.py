"""A Delaunay triangulation through ctypes.

In a checkout, after `make`:  LD_LIBRARY_PATH=build python3 examples/delaunay.py
"""
import ctypes
from collections.abc import Sequence


class Point(ctypes.Structure):
    """gb_point"""

    _fields_ = [("x", ctypes.c_double), ("y", ctypes.c_double)]


class Triangles(ctypes.Structure):
    """gb_triangles"""

    _fields_ = [("count", ctypes.c_size_t), ("indices", ctypes.POINTER(ctypes.c_uint32))]


GB_OK = 0

library = ctypes.CDLL("libgeobench.so.0")
library.gb_delaunay_compute.argtypes = [
    ctypes.POINTER(Point),
    ctypes.c_size_t,
    ctypes.c_void_p,  # the options; None means the defaults
    ctypes.POINTER(Triangles),
]
library.gb_delaunay_free.argtypes = [ctypes.POINTER(Triangles)]
library.gb_delaunay_free.restype = None
library.gb_status_message.restype = ctypes.c_char_p


def delaunay(points: Sequence[tuple[float, float]]) -> list[tuple[int, int, int]]:
    """The counter-clockwise triangles, each as three indices into `points`."""
    array = (Point * len(points))(*(Point(x, y) for x, y in points))
    answer = Triangles()
    status = library.gb_delaunay_compute(array, len(points), None, ctypes.byref(answer))
    if status != GB_OK:
        raise RuntimeError(library.gb_status_message(status).decode())
    try:
        corners = answer.indices
        return [(corners[i], corners[i + 1], corners[i + 2]) for i in range(0, 3 * answer.count, 3)]
    finally:
        library.gb_delaunay_free(ctypes.byref(answer))


if __name__ == "__main__":
    for triangle in delaunay([(0, 0), (2, 0), (1, 1), (1, 3)]):
        print(*triangle)
