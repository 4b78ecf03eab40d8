//! What the command says about itself: its licences, its manual page and its shell completions.
//! The last two are made from the command line's definition.

use std::io;

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;

use super::args::Cli;
use super::console;
use super::status::{Failure, Status};

/// Prints the file that `packaging/notices.py` writes.
pub fn licences() -> Result<Status, Failure> {
    console::print(include_str!("../../../NOTICES.txt")).map(|()| Status::Done)
}

pub fn completions(shell: Shell) -> Result<Status, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "hwp-render", &mut script);
    console::print(script).map(|()| Status::Done)
}

pub fn man_page() -> Result<Status, Failure> {
    console::print(roff().map_err(Failure::new)?).map(|()| Status::Done)
}

/// One page that holds the subcommands too.
fn roff() -> io::Result<Vec<u8>> {
    let mut command = Cli::command().disable_help_subcommand(true);
    command.build();
    let (man, mut page) = (Man::new(command.clone()), Vec::new());
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_options_section(&mut page)?;
    for subcommand in command.get_subcommands() {
        let (man, mut part) = (Man::new(subcommand.clone()), Vec::new());
        man.render_description_section(&mut part)?;
        man.render_synopsis_section(&mut part)?;
        man.render_options_section(&mut part)?;
        let heading = format!(".SH \"COMMAND: {}\"\n", subcommand.get_name());
        page.extend((heading + &String::from_utf8_lossy(&part).replace(".SH ", ".SS ")).bytes());
    }
    let notes = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    page.extend(format!(".SH NOTES\n.nf\n{}\n.fi\n", notes.replace('-', "\\-")).bytes());
    Ok(page)
}
