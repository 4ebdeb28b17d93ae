// The peer for start-up: a window of the usual size with nothing in it, which ends once it has been painted.
#include <QApplication>
#include <QMainWindow>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QMainWindow window;
    window.resize(1440, 900);
    window.show();
    QApplication::processEvents();
    std::_Exit(0);
}
