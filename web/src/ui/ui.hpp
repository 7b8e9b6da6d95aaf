// Everything a panel draws with.
#pragma once

#include "ui/containers.hpp"
#include "ui/control.hpp"
#include "ui/dom.hpp"
#include "ui/input.hpp"
#include "ui/widgets.hpp"
