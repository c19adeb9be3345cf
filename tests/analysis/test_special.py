from tests.command import run_python


def test_they_are_scipys_own_and_scipy_still_imports_whole():
    printed = run_python(
        "import sys; from compliance.analysis import special\n"
        "print('scipy.special' in sys.modules, 'numpy.f2py' in sys.modules)\n"
        "import scipy.special, scipy.stats\n"
        "print(all(getattr(special, n) is getattr(scipy.special, n) for n in special.__all__))\n"
        "print(round(scipy.stats.t.ppf(0.975, 10), 3), round(special.stdtrit(10, 0.975), 3))"
    )
    assert printed.splitlines() == ["False False", "True", "2.228 2.228"]
