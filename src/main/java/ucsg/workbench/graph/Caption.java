package ucsg.workbench.graph;

import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import ucsg.workbench.look.Controls;

/** A line of text on a rounded plate. It knows its size before it is styled, which laying out the lattice needs. */
final class Caption extends Parent {
    static final Font WORD = Font.font(15);
    static final Font TAG = Font.font(10);
    static final Font TYPE = Font.font(Font.getDefault().getFamily(), FontWeight.BOLD, 11);

    private static final double PADDING = 4;

    private final Text text = new Text();
    private final Rectangle plate = Controls.styled(new Rectangle(), "plate");
    private double x;
    private double y;

    Caption(String content, Font font, String style) {
        text.setFont(font);
        text.setTextOrigin(VPos.CENTER);
        text.getStyleClass().add("lettering");
        plate.setHeight(font.getSize() + 6);
        plate.setY(-plate.getHeight() / 2);
        text.setX(PADDING);
        plate.setArcWidth(12);
        plate.setArcHeight(12);
        getStyleClass().add(style);
        getChildren().addAll(plate, text);
        setText(content);
    }

    double width() {
        return plate.getWidth();
    }

    void setText(String content) {
        if (content.equals(text.getText())) {
            return;
        }
        text.setText(content);
        plate.setWidth(text.getLayoutBounds().getWidth() + 2 * PADDING);
        centreAt(x, y);
    }

    void centreAt(double centreX, double centreY) {
        x = centreX;
        y = centreY;
        // Moving the text by its transform spares it a new layout.
        for (Node part : getChildren()) {
            part.setTranslateX(x - width() / 2);
            part.setTranslateY(y);
        }
    }
}
