//! The `bondlife` command.

fn main() -> std::process::ExitCode {
    bondlife::run_command_line()
}
