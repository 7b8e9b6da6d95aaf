// The C++ API of lcdlab::core. docs/library.md is its manual.
#pragma once

#include <lcdlab/base/error.hpp>
#include <lcdlab/base/version.hpp>
#include <lcdlab/bench/bench.hpp>
#include <lcdlab/bench/vcd_writer.hpp>
#include <lcdlab/board/verify.hpp>
#include <lcdlab/host/lcd.hpp>
