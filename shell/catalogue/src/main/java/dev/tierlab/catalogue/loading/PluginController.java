package dev.tierlab.catalogue.loading;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.device.Controller;
import dev.tierlab.api.device.Device;
import dev.tierlab.api.device.Media;

/** A controller is made long after its plugin was loaded, by when nothing else knows which file it came from. */
public record PluginController(String origin, String device, Controller.Factory factory) implements Controller.Factory {
    /** The class that makes the controller, whose jar tells which code it is. */
    public static Class<?> codeOf(Controller.Factory factory) {
        return factory instanceof PluginController wrapped ? codeOf(wrapped.factory) : factory.getClass();
    }

    @Override
    public Controller create(Device settled, Media media) {
        try {
            return factory.create(settled, media);
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (RuntimeException | LinkageError e) {
            throw new BadInputException(
                    origin + ": the controller of '" + device + "' cannot be made: " + LoadFaults.explain(e), e);
        }
    }
}
