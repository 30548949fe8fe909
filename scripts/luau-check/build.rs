use std::{env, path::Path};

fn main() {
    // Cargo does not tell a build script where a dependency's files are, so scripts/lib/luau-check.mjs does.
    let luau = env::var("LUAU_SOURCES").expect("LUAU_SOURCES is not set; build this with `npm run lint`");
    let includes = ["Analysis", "Ast", "Common", "Config", "VM"].map(|part| Path::new(&luau).join(part).join("include"));
    println!("cargo:rerun-if-changed=check.cpp");
    cc::Build::new().cpp(true).std("c++17").warnings(false).includes(includes).file("check.cpp").compile("check");
}
