// The peer for start-up: a window of the usual size with nothing in it, which ends once it has been painted.
#include <QApplication>
#include <QMainWindow>

class EmptyWindow : public QMainWindow {
public:
    bool painted = false;

protected:
    void paintEvent(QPaintEvent* /*event*/) override { painted = true; }
};

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    EmptyWindow window;
    window.resize(1440, 900);
    window.show();
    while (!window.painted)
        QApplication::processEvents();
    std::_Exit(0);
}
