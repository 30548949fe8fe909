//! Type-checks Luau files, and prints what it finds as `luau-analyze` does.
//!
//! The crate brings Luau's checker, but its own interface checks each file alone, which leaves everything that a file
//! requires untyped. So check.cpp drives the checker.

use std::{env, ffi::c_char, ffi::CString, process::ExitCode};

use luau_analyze as _;

extern "C" {
    fn check_files(paths: *const *const c_char, count: usize) -> bool;
}

fn main() -> ExitCode {
    let paths: Vec<CString> = env::args().skip(1).map(|path| CString::new(path).unwrap()).collect();
    let pointers: Vec<*const c_char> = paths.iter().map(|path| path.as_ptr()).collect();
    // SAFETY: `paths` outlives the call, which only reads them.
    let is_clean = unsafe { check_files(pointers.as_ptr(), pointers.len()) };
    ExitCode::from(u8::from(!is_clean))
}
