package dev.pixelwire.cli.output;

import picocli.CommandLine;

/** Reports what picocli catches. Lambdas would keep picocli's interfaces out of the class-data archive. */
public final class FailureHandler
        implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
    private final Terminal terminal;

    public FailureHandler(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int handleParseException(CommandLine.ParameterException failure, String[] args) {
        terminal.error(String.valueOf(failure.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, terminal.err());
        terminal.err()
                .println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.WRONG_CALL;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, CommandLine.ParseResult parsed) {
        return Exit.failed(terminal, failure);
    }
}
