package shipped;

import com.sun.jna.NativeLibrary;
import java.io.IOException;

/** Calls JNA itself, before Pixelwire does. */
public final class OwnJna {
    public static void main(String[] args) throws IOException {
        if (NativeLibrary.getInstance("c").getFunction("abs").invokeInt(new Object[] {-7}) != 7) {
            throw new AssertionError("The app's own native call failed.");
        }
        Glow.main(args);
    }
}
