#pragma once

// The front door of the library: all that an outside program needs. docs/library.md shows it in use.
//
//     Problem   the text as typed                     core/solving/problem/problem.h
//     solve     Problem → Trace, or an InputError     core/solving/solver/solver.h
//     Trace     every step, and the verdict           core/solving/problem/trace.h

#include "core/analysis/comparison.h"
#include "core/analysis/convergence.h"
#include "core/analysis/sweep.h"
#include "core/documents/files.h"
#include "core/presentation/reports/reports.h"
#include "core/presentation/words/verdict_words.h"
#include "core/solving/methods/catalogue.h"
#include "core/solving/solver/prepare.h"
#include "core/solving/solver/solver.h"
#include "core/text/markup_output.h"
