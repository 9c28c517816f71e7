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
        terminal.error(inUsersWords(failure));
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, terminal.err());
        terminal.err()
                .println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.WRONG_CALL;
    }

    /** Picocli names Java's types: "is not a double". */
    private static String inUsersWords(CommandLine.ParameterException failure) {
        String value = failure.getValue();
        if (failure.getCause() instanceof CommandLine.TypeConversionException
                && failure.getArgSpec() instanceof CommandLine.Model.OptionSpec option
                && value != null) {
            String problem = option.longestName() + " cannot be '" + value + "'. ";
            if (option.type() == Double.class) {
                return problem + "Give a number without a unit, and a point before any decimals.";
            }
            if (option.type() == Integer.class || option.type() == Long.class) {
                return problem + (value.matches("-?\\d+") ? "It has too many digits." : "Give a whole number.");
            }
        }
        return String.valueOf(failure.getMessage());
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, CommandLine.ParseResult parsed) {
        return Exit.failed(terminal, failure);
    }
}
