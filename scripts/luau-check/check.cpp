#include "Luau/BuiltinDefinitions.h"
#include "Luau/ConfigResolver.h"
#include "Luau/ExperimentalFlags.h"
#include "Luau/Frontend.h"

#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>

// A module's name is its path, and `require` takes a path from the folder of the file that calls it.
struct Files : Luau::FileResolver {
    std::optional<Luau::SourceCode> readSource(const Luau::ModuleName& name) override {
        std::ifstream file(name);
        if (!file) return std::nullopt;
        std::stringstream text;
        text << file.rdbuf();
        return Luau::SourceCode{text.str(), Luau::SourceCode::Module};
    }

    std::optional<Luau::ModuleInfo> resolveModule(
        const Luau::ModuleInfo* caller, Luau::AstExpr* argument, const Luau::TypeCheckLimits&) override {
        const auto* text = argument->as<Luau::AstExprConstantString>();
        if (!caller || !text) return std::nullopt;
        const auto folder = std::filesystem::path(caller->name).parent_path();
        const auto path = folder / (std::string(text->value.data, text->value.size) + ".luau");
        return Luau::ModuleInfo{path.lexically_normal().generic_string()};
    }
};

extern "C" bool check_files(const char* const* paths, size_t count) {
    // Luau's own commands turn these flags on too. The new solver's is not among them.
    for (auto* flag = Luau::FValue<bool>::list; flag; flag = flag->next) {
        if (strncmp(flag->name, "Luau", 4) == 0 && !Luau::isAnalysisFlagExperimental(flag->name)) flag->value = true;
    }

    Files files;
    Luau::NullConfigResolver settings;
    settings.defaultConfig.mode = Luau::Mode::Strict;
    Luau::Frontend frontend(&files, &settings);
    Luau::registerBuiltinGlobals(frontend, frontend.globals);

    bool isClean = true;
    for (size_t index = 0; index < count; index++) {
        frontend.check(paths[index]);
        const auto result = frontend.getCheckResult(paths[index], false);
        if (!result) std::cout << paths[index] << " cannot be read.\n";
        for (const auto& error : result ? result->errors : Luau::ErrorVec{}) {
            const auto start = error.location.begin;
            std::cout << paths[index] << '(' << start.line + 1 << ',' << start.column + 1
                      << "): TypeError: " << Luau::toString(error) << '\n';
        }
        isClean = isClean && result && result->errors.empty();
    }
    std::cout.flush();
    return isClean;
}
