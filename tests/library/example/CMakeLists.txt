cmake_minimum_required(VERSION 3.21)
project(hello CXX)

find_package(lcdlab 1 REQUIRED)

add_executable(hello_test hello_test.cpp)
target_link_libraries(hello_test PRIVATE lcdlab::arduino)
