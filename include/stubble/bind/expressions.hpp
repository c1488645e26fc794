#pragma once

// Every kind of expression. Each of these headers specialises `bound`.

#include <stubble/bind/calls/calls.hpp>
#include <stubble/bind/conditions.hpp>
#include <stubble/bind/names/defaults.hpp>
#include <stubble/bind/names/globals.hpp>
#include <stubble/bind/names/length.hpp>
#include <stubble/bind/names/loop_variables.hpp>
#include <stubble/bind/names/named_attributes.hpp>
#include <stubble/bind/names/outward_names.hpp>
#include <stubble/bind/names/paths.hpp>
