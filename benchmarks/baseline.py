"""What an engineer would write to fit TN-16's example, and nothing else."""

import sys

import numpy as np
import pandas as pd
import statsmodels.api as sm

data = pd.read_csv(sys.argv[1], sep="\t", skiprows=2, names=["celsius", "psi", "hours"])
kelvin = data.celsius + 273.15
terms = sm.add_constant(pd.DataFrame({"b": 1 / kelvin, "c": np.log10(data.psi) / kelvin}))
print(sm.OLS(np.log10(data.hours), terms).fit().params)
