#pragma once

// Every sentence. Each of these headers overloads `explain`.

#include <stubble/check/messages/call_messages.hpp>
#include <stubble/check/messages/html_messages.hpp>
#include <stubble/check/messages/name_messages.hpp>
#include <stubble/check/messages/tag_messages.hpp>
#include <stubble/check/slots.hpp>
