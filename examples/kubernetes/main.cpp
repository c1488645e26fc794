// Writes a Kubernetes deployment from a file of values, as a Helm chart does.
// Usage: example_kubernetes VALUES.yaml   JSON is YAML too, so a JSON file serves as well.

#include <stubble/yaml_cpp.hpp>

#include <chart/deployment.hpp>

#include <exception>
#include <iostream>

int main(int argc, char** argv) {
    if (argc != 2) {
        std::cerr << "Name a file of values, such as examples/kubernetes/values.yaml\n";
        return 2;
    }
    try {
        // Rendered to a string first, so that a missing value leaves no half of a manifest.
        std::cout << chart::deployment.render(YAML::LoadFile(argv[1]));
    } catch (const std::exception& error) {
        std::cerr << argv[1] << ": " << error.what() << '\n';
        return 1;
    }
}
