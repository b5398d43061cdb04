package org.samplesize.workbench;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.samplesize.core.command.ShellSession;
import org.samplesize.core.host.Services;

/** Runs the shell's commands. Up and Down recall earlier lines, and Escape cancels. */
final class ConsolePane {
    private static final int MOST_CHARACTERS = 500_000;

    final Composite control;
    private final Text output;
    private final Text input;
    private final Executor window;
    private final List<String> history = new ArrayList<>();
    private int recalled;
    private boolean busy;
    private @Nullable ShellSession session;

    ConsolePane(Composite parent) {
        window = Look.executor(parent.getDisplay());
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        output = Look.named(
                new Text(control, SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL), "console-output");
        output.setFont(JFaceResources.getTextFont());
        output.addListener(SWT.Traverse, event -> event.doit = true);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(output);
        input = Look.named(new Text(control, SWT.BORDER), "console-input");
        input.setFont(JFaceResources.getTextFont());
        input.setMessage("A command, such as methods or help");
        Look.across().applyTo(input);
        input.addListener(SWT.DefaultSelection, event -> submit());
        input.addListener(SWT.KeyDown, this::recall);
        control.addListener(SWT.Dispose, event -> {
            cancel();
            Optional.ofNullable(session).ifPresent(ShellSession::close);
        });
    }

    void focus() {
        input.setFocus();
    }

    void cancel() {
        if (busy && session != null) {
            session.cancel();
        }
    }

    private void submit() {
        String line = input.getText().strip();
        if (busy || line.isEmpty()) {
            return;
        }
        if (session == null) {
            session = Services.find(ShellSession.Factory.class, null, "The console")
                    .open(new Printer(), new Printer());
        }
        ShellSession open = session;
        history.add(line);
        recalled = history.size();
        input.setText("");
        append("samplesize> " + line + "\n");
        busy = true;
        Thread thread = new Thread(() -> {
            try {
                open.execute(line);
            } finally {
                window.execute(() -> busy = false);
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private void recall(Event key) {
        if (key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN) {
            recalled = Math.max(0, Math.min(history.size(), recalled + (key.keyCode == SWT.ARROW_UP ? -1 : 1)));
            input.setText(recalled < history.size() ? history.get(recalled) : "");
            input.setSelection(input.getText().length());
            key.doit = false;
        }
    }

    private void append(String text) {
        if (!output.isDisposed()) {
            if (output.getCharCount() + text.length() > MOST_CHARACTERS) {
                output.setText("(Earlier output is left out. Use --output for long results.)\n");
            }
            output.append(text.substring(Math.max(0, text.length() - MOST_CHARACTERS)));
        }
    }

    /** Passes on whole lines, so that no character's bytes are split. */
    private final class Printer extends ByteArrayOutputStream {
        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            super.write(bytes, offset, length);
            if (count > 0 && buf[count - 1] == '\n') {
                String text = toString(StandardCharsets.UTF_8);
                reset();
                window.execute(() -> append(text));
            }
        }

        @Override
        public synchronized void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }
    }
}
