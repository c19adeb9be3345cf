from tests.command import run_python


def test_unused_parts_of_numpy_are_not_loaded_and_still_work():
    printed = run_python(
        "import sys, numpy; from compliance.analysis import special\n"
        "print('numpy.f2py' in sys.modules)\n"
        "print(numpy.testing is sys.modules['numpy.testing'], special.stdtr(5, 0))\n"
        "print(special._Deferred('numpy.fft').rfft([1, 1]).real.tolist())"
    )
    assert printed.splitlines() == ["False", "True 0.5", "[2.0, 0.0]"]
